const ID = "file-picker";

/** Shows the system's file dialog. Call it from a click. */
export function pickFiles(onPicked: (files: File[]) => void): void {
  // No filter by extension: files are told by their content.
  const input = Object.assign(document.createElement("input"), { type: "file", multiple: true });
  input.addEventListener("change", () => input.files?.length && onPicked([...input.files]));
  // iOS may discard an input that is not in the document before the user has chosen.
  document.getElementById(ID)?.remove();
  document.body.append(Object.assign(input, { id: ID, hidden: true }));
  input.click();
}
