import { createResource, Suspense } from "solid-js";
import { Label, Navigator, Softkey, Spinner, TitleWindow } from "solid-responder";
import { createOnline, useFetch } from "solid-responder/device";

/** Stands in for your server, such as "https://api.example.com/tides". */
const TIDES = `data:application/json,${JSON.stringify({ high: "14:05" })}`;

function Tides() {
  const fetch = useFetch();
  const isOnline = createOnline();
  const [tides, { refetch }] = createResource(async () => {
    const response = await fetch(TIDES, { timeout: 10_000 });
    if (!response.ok) throw new Error("The tide server is not answering.");
    return (await response.json()) as { high: string };
  });
  return (
    <TitleWindow title={isOnline() ? "Tides" : "Tides (offline)"} align="center" justify="center">
      <Suspense fallback={<Spinner />}>
        <Label fontSize={20}>High tide at {tides()?.high}</Label>
      </Suspense>
      <Softkey slot="options" disabled={!isOnline()} onPress={() => refetch()}>
        Refresh
      </Softkey>
    </TitleWindow>
  );
}

export default function App() {
  return (
    <Navigator>
      <Tides />
    </Navigator>
  );
}
