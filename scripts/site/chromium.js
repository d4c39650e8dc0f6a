/** How the tests and benchmarks start Chromium: the installed one, with its own traffic turned off. */
export const launchOptions = {
  executablePath: process.env.CHROMIUM,
  args: ["--disable-quic", "--disable-background-networking", "--disable-component-update", "--disable-sync"],
};
