import fc from "fast-check";

/** A file with some bytes changed, and perhaps a stretch lost or its end cut off. */
export function damaged(file: Uint8Array): fc.Arbitrary<Uint8Array> {
  const place = fc.noBias(fc.nat(file.length - 1));
  const changes = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
  const lost = fc.constantFrom(0, 0, 0, 7, file.length);
  return fc.tuple(changes, place, lost).map(([changed, from, length]) => {
    const bytes = Uint8Array.from(file);
    for (const [at, byte] of changed) bytes[at] = byte;
    return Buffer.concat([bytes.subarray(0, from), bytes.subarray(from + length)]);
  });
}
