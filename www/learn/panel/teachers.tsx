import { Code, Image, Link } from "lucide-preact";
import { useState } from "preact/hooks";
import { copyLink } from "../../shell/share";
import { currentLink, notifyError } from "../../state";
import { Button, Dialog, Disclosure, Switch } from "../../ui";
import { savePicture } from "../picture/save";

function embedCode(withPanel: boolean): string {
  const [address, fragment] = currentLink().split("#");
  const kept = fragment.split("&").filter((pair) => !/^(embed|panel)=/.test(pair));
  const link = `${address}#${[...kept, "embed=1", ...(withPanel ? [] : ["panel=0"])].join("&")}`;
  const source = link.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  return `<iframe src="${source}" title="Refuel" width="1200" height="720"></iframe>`;
}

function Copyable({ name, text }: { name: string; text: string }) {
  const copy = async () => navigator.clipboard.writeText(text);
  const [note, setNote] = useState("");
  return (
    <>
      <div class="input">
        <input
          aria-label={name}
          readOnly
          value={text}
          onFocus={(event) => event.currentTarget.select()}
        />
      </div>
      <div class="row">
        <Button
          variant="primary"
          onClick={() =>
            copy()
              .then(
                () => "Copied.",
                () => "Select the text and copy it yourself.",
              )
              .then(setNote)
          }
        >
          Copy
        </Button>
        <span role="status">{note}</span>
      </div>
    </>
  );
}

function EmbedDialog({ onClose }: { onClose(): void }) {
  const [withPanel, setWithPanel] = useState(true);
  return (
    <Dialog title="Embed this step" onClose={onClose}>
      <p class="muted">For slides and course pages: the page without its header.</p>
      <Switch
        label="With the side panel"
        hint="Lessons need it"
        checked={withPanel}
        onChange={setWithPanel}
      />
      <Copyable name="Embed code" text={embedCode(withPanel)} />
    </Dialog>
  );
}

export function TeachersSection() {
  const [embedding, setEmbedding] = useState(false);
  return (
    <Disclosure title="For teachers" summary="Links and pictures">
      <p class="muted">A link restores the graph, the rules and this step.</p>
      <div class="columns">
        <Button icon={Link} onClick={copyLink}>
          Copy link
        </Button>
        <Button icon={Code} onClick={() => setEmbedding(true)}>
          Embed
        </Button>
        {(["svg", "png"] as const).map((kind) => (
          <Button key={kind} icon={Image} onClick={() => savePicture(kind).catch(notifyError)}>
            Save as {kind.toUpperCase()}
          </Button>
        ))}
      </div>
      {embedding && <EmbedDialog onClose={() => setEmbedding(false)} />}
    </Disclosure>
  );
}
