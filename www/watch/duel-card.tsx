// Two rivals side by side: what each paid, its fuel and its stops.
import { CarFront, GraduationCap } from "lucide-preact";
import type { Duel, Trial } from "../solver/recordings";
import { format, isOnEngine, trip } from "../state";
import { openInLearn } from "../timeline";
import { objectiveName } from "../trip/money";
import { Button, Glyph } from "../ui";

function Rival({ trial, fate }: { trial: Trial; fate: "expanded" | "pruned" }) {
  const { cost, fuel, stops, legs } = trial;
  return (
    <div class={`rival ${fate}`} data-testid={fate === "pruned" ? "loser" : "winner"}>
      <h3>
        <CarFront aria-hidden="true" /> {fate === "pruned" ? "Thrown away" : "Kept"}
        {fate === "pruned" && <Glyph of="pruned" />}
      </h3>
      <dl class="figures">
        <dt title={`Its ${objectiveName(trip.value)} so far`}>Paid</dt>
        <dd class="rival-paid">{format.money(cost)}</dd>
        <dt>Fuel</dt>
        <dd>
          {format.volume(fuel)}
          <span class="rival-gauge" style={{ "--full": `${(100 * fuel) / trip.value.tank}%` }} />
        </dd>
        <dt>Stops</dt>
        <dd>
          {stops}
          <span class="rival-stops">
            {legs.slice(0, -1).map(({ label, name }) => (
              <i key={label} title={name} />
            ))}
          </span>
        </dd>
      </dl>
    </div>
  );
}

export function DuelCard({ duel: { loser, winner } }: { duel: Duel }) {
  return (
    <section class="duel" aria-label="The two rivals">
      {winner && <Rival trial={winner} fate="expanded" />}
      <Rival trial={loser} fate="pruned" />
    </section>
  );
}

export function LearnButton({ duel: { position, loser } }: { duel: Duel }) {
  // Learn searches the map's own roads.
  if (isOnEngine.value) return null;
  return (
    <Button small icon={GraduationCap} onClick={() => openInLearn(position, loser.label)}>
      Open in Learn
    </Button>
  );
}
