import { ClipboardList, Code, Image, Link } from "lucide-preact";
import { useState } from "preact/hooks";
import { copyLink } from "../../shell/share";
import { currentLink, notifyError } from "../../state";
import { Button, Dialog, Disclosure, Switch } from "../../ui";
import { SetExamDialog } from "../exam/setting";
import { savePicture } from "../picture/save";
import { examSeed, onSummary } from "../state/lesson";
import { Copyable } from "./copyable";

function embedCode(withPanel: boolean): string {
  const [address, fragment] = currentLink().split("#");
  const kept = fragment.split("&").filter((pair) => !/^(embed|panel)=/.test(pair));
  const link = `${address}#${[...kept, "embed=1", ...(withPanel ? [] : ["panel=0"])].join("&")}`;
  const source = link.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const style = "width: 100%; aspect-ratio: 5 / 3; min-height: 620px; border: 0";
  return `<iframe src="${source}" title="Refuel" style="${style}" allowfullscreen></iframe>`;
}

function EmbedDialog({ onClose }: { onClose(): void }) {
  const [withPanel, setWithPanel] = useState(true);
  return (
    <Dialog title="Embed this step" onClose={onClose}>
      <p class="muted">
        For slides and course pages: the page without its header, as wide as its container.
      </p>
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
  const [setting, setSetting] = useState(false);
  return (
    <Disclosure title="For teachers" summary="Exams, links, pictures">
      <Button icon={ClipboardList} onClick={() => setSetting(true)}>
        Set an exam
      </Button>
      {/* An exam's own link holds the answers given, and once marked shows the key. */}
      {examSeed.value === undefined && (
        <>
          <p class="muted">A link restores the graph, the rules and this step.</p>
          <div class="columns">
            <Button icon={Link} onClick={copyLink}>
              Copy link
            </Button>
            <Button icon={Code} onClick={() => setEmbedding(true)}>
              Embed
            </Button>
            {!onSummary.value &&
              (["svg", "png"] as const).map((kind) => (
                <Button
                  key={kind}
                  icon={Image}
                  onClick={() => savePicture(kind).catch(notifyError)}
                >
                  Save as {kind.toUpperCase()}
                </Button>
              ))}
          </div>
        </>
      )}
      {setting && <SetExamDialog onClose={() => setSetting(false)} />}
      {embedding && <EmbedDialog onClose={() => setEmbedding(false)} />}
    </Disclosure>
  );
}
