// Gets the program out of the file that was downloaded: a small module that carries it, packed. See packer/.

/** @typedef {{ memory: WebAssembly.Memory, buffer: (length: number) => number, unpack: () => number }} Unpacker */

/**
 * @param {BufferSource} file
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
export async function unpack(file) {
  const { module, instance } = await WebAssembly.instantiate(file);
  const unpacker = /** @type {Unpacker} */ (instance.exports);
  /** @param {number} length */
  const buffer = (length) => {
    // This may grow the memory, which replaces its `buffer`.
    const address = unpacker.buffer(length);
    return new Uint8Array(unpacker.memory.buffer, address, length);
  };
  const packed = new Uint8Array(WebAssembly.Module.customSections(module, "program")[0]);
  buffer(packed.length).set(packed);
  const program = buffer(unpacker.unpack()).slice();
  if (program.length === 0) throw new Error("the download is damaged");
  return program;
}
