/** A name without folder, ending and letter case. `j30_1_1` is another spelling of PSPLIB's `j301_1`. */
export function instanceKey(name: string): string {
  const file = name.slice(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
  const plain = file.normalize('NFKC').trim().toLowerCase();
  return plain.replace(/(?<=.)\.[a-z]{1,5}$/, '').replace(/^(j(?:30|60|90|120))_(?=\d+_\d+$)/, '$1');
}
