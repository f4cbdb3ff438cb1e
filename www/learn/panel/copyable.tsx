import { useId, useState } from "preact/hooks";
import { Button } from "../../ui";

export function Copyable({ name, text }: { name: string; text: string }) {
  const id = useId();
  const [note, setNote] = useState({ on: "", words: "" });
  const write = async () => navigator.clipboard.writeText(text);
  const copy = () =>
    write()
      .then(
        () => "Copied.",
        () => "Select the text and copy it yourself.",
      )
      .then((words) => setNote({ on: text, words }));
  return (
    <>
      <div class="field">
        <label for={id}>{name}</label>
        <div class="input">
          <input id={id} readOnly value={text} onFocus={(event) => event.currentTarget.select()} />
        </div>
      </div>
      <div class="row">
        <Button variant="primary" onClick={copy}>
          Copy
        </Button>
        <span role="status">{note.on === text && note.words}</span>
      </div>
    </>
  );
}
