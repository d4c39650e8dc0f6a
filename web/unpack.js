// Gets the program out of the file that was downloaded: a small module that carries it, packed. See packer/.

/** @typedef {{ memory: WebAssembly.Memory, unpack: (length: number) => void }} Unpacker */

/**
 * @param {BufferSource} file
 * @returns {Promise<ArrayBuffer>}
 */
export async function unpack(file) {
  /** @type {ArrayBuffer | undefined} */
  let program;
  const page = {
    fill: (/** @type {number} */ address) => new Uint8Array(unpacker.memory.buffer, address).set(packed),
    take: (/** @type {number} */ address, /** @type {number} */ length) => (program = unpacker.memory.buffer.slice(address, address + length)),
  };
  const { module, instance } = await WebAssembly.instantiate(file, { page });
  const unpacker = /** @type {Unpacker} */ (instance.exports);
  const packed = new Uint8Array(WebAssembly.Module.customSections(module, "program")[0]);
  unpacker.unpack(packed.length);
  if (!program) throw new Error("the download is damaged");
  return program;
}
