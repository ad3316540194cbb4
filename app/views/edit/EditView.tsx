export function EditView() {
  return null;
}
