// Asks which of a list's fuels to plan with, when it lacks the one that was wanted.
import { useState } from "preact/hooks";
import type { Fuel } from "#wasm";
import { Button, Dialog } from "../ui";
import { ask } from "./ask";
import { FuelSelect } from "./fuel-select";
import type { Task } from "./task";

interface Props {
  fuels: Fuel[];
  onDone(id: string): void;
  onClose(): void;
}

function FuelDialog({ fuels, onDone, onClose }: Props) {
  const [fuel, setFuel] = useState(fuels[0]);
  const choose = (chosen: string) => setFuel(fuels.find(({ id }) => id === chosen) ?? fuel);
  return (
    <Dialog title="Which fuel?" onClose={onClose}>
      <p class="import-text">Choose yours among the fuels that this list names.</p>
      <FuelSelect report={{ fuel, fuels }} onChange={choose} />
      <div class="row import-actions">
        <Button variant="quiet" onClick={onClose}>
          Cancel
        </Button>
        <Button variant="primary" onClick={() => onDone(fuel.id)}>
          Use this fuel
        </Button>
      </div>
    </Dialog>
  );
}

export const askFuel = (task: Task, fuels: Fuel[]) =>
  ask<string>(task, (onDone, onClose) => <FuelDialog {...{ fuels, onDone, onClose }} />);
