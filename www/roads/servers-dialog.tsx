// Asks before any place is sent to a server, and holds the servers' addresses.
import { batch } from "@preact/signals";
import { useId, useState } from "preact/hooks";
import { service } from "../solver/client";
import {
  agreedServers,
  choosingServers,
  PUBLIC_SERVERS,
  type Servers,
  serverOf,
} from "../state/roads";
import { forgetAddresses } from "../trip/addresses";
import { askForRealRoads, leaveRealRoads } from "../trip/trip-edits";
import { Button, Callout, Dialog, NumberField } from "../ui";
import { messageOf } from "../worker/errors";

const roads = service("roads");

const tidy = (address: string) => address.trim().replace(/\/+$/, "");

function hostOf(address: string): string | undefined {
  try {
    const { protocol, host, search, hash } = new URL(address);
    return /^https?:$/.test(protocol) && !search && !hash ? host : undefined;
  } catch {
    return undefined;
  }
}

function close() {
  choosingServers.value = false;
}

async function agree({ engine, geocoder, tableSize }: Servers) {
  const servers = {
    engine: tidy(engine),
    geocoder: tidy(geocoder).replace(/\/api$/, ""),
    tableSize,
  };
  if (servers.geocoder && !hostOf(servers.geocoder))
    throw new Error(`"${geocoder}" is no address: write it like ${PUBLIC_SERVERS.geocoder}`);
  await roads.check(serverOf(servers));
  // The dialog was closed meanwhile.
  if (!choosingServers.peek()) return;
  batch(() => {
    if (JSON.stringify(servers) !== JSON.stringify(agreedServers.peek()))
      agreedServers.value = servers;
    askForRealRoads();
    close();
  });
}

function withdraw() {
  batch(() => {
    agreedServers.value = undefined;
    forgetAddresses();
    leaveRealRoads();
    close();
  });
}

function AddressField(props: { label: string; value: string; onInput(value: string): void }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      <div class="input">
        <input
          id={id}
          type="text"
          inputMode="url"
          autocapitalize="off"
          spellcheck={false}
          value={props.value}
          onInput={(event) => props.onInput(event.currentTarget.value)}
        />
      </div>
    </div>
  );
}

function WhatIsSent({ engine, geocoder }: Servers) {
  const isPublic = tidy(engine) === PUBLIC_SERVERS.engine;
  return (
    <ul class="what-is-sent">
      <li>
        The positions of your start, via points and goal, and of stations on the way, are sent to{" "}
        <b>{hostOf(engine) ?? "the routing engine"}</b>.
        {isPublic && " FOSSGIS runs it for light, non-commercial use, and logs the requests."}
      </li>
      {tidy(geocoder) && (
        <li>
          What you type as a place, and roughly where the trip starts, are sent to{" "}
          <b>{hostOf(geocoder) ?? "the address search"}</b>.
        </li>
      )}
    </ul>
  );
}

function Form() {
  const agreed = agreedServers.value;
  const [servers, setServers] = useState(agreed ?? PUBLIC_SERVERS);
  const [error, setError] = useState<string>();
  const [isBusy, setBusy] = useState(false);
  async function submit() {
    setBusy(true);
    await agree(servers).catch((refusal) => setError(messageOf(refusal)));
    setBusy(false);
  }
  function set(change: Partial<Servers>) {
    setServers((last) => ({ ...last, ...change }));
    setError(undefined);
  }
  return (
    <Dialog title="Real roads" onClose={close}>
      <p>
        Plan on the roads that a satnav would take, with driving times, and search for addresses.
      </p>
      <WhatIsSent {...servers} />
      <details class="other-servers" open={agreed !== undefined}>
        <summary>Use other servers</summary>
        <div class="stack">
          <AddressField
            label="Routing engine (OSRM)"
            value={servers.engine}
            onInput={(engine) => set({ engine })}
          />
          <AddressField
            label="Address search (Photon), or empty for none"
            value={servers.geocoder}
            onInput={(geocoder) => set({ geocoder })}
          />
          <NumberField
            label="Most places in a table, on a server of your own"
            value={servers.tableSize}
            integer
            placeholder="100"
            onChange={(tableSize) => set({ tableSize })}
            onClear={() => set({ tableSize: undefined })}
          />
        </div>
      </details>
      {error && (
        <div role="alert">
          <Callout tone="danger">{error}</Callout>
        </div>
      )}
      <div class="row">
        <Button variant="primary" aria-busy={isBusy} onClick={submit}>
          {agreed ? "Use these servers" : "Agree and use real roads"}
        </Button>
        <Button onClick={agreed ? withdraw : close}>
          {agreed ? "Stop sending places" : "Not now"}
        </Button>
      </div>
    </Dialog>
  );
}

export const ServersDialog = () => (choosingServers.value ? <Form /> : null);
