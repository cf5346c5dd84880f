import { createResource, Suspense } from "solid-js";
import { Label, ListBox, Navigator, Spinner, TitleWindow, useNavigator } from "solid-responder";

const FORECASTS = new Map([
  ["Accra", "31° and sunny"],
  ["Dhaka", "27° with showers"],
]);

/** Stands in for `fetch`. It takes a second, and knows nothing of Lima. */
async function fetchForecast(city: string) {
  await new Promise((resolve) => setTimeout(resolve, 1000));
  const forecast = FORECASTS.get(city);
  if (!forecast) throw new Error(`There is no forecast for ${city}.`);
  return forecast;
}

function Forecast(props: { city: string }) {
  const [forecast] = createResource(() => props.city, fetchForecast);
  return (
    <TitleWindow title={props.city} align="center" justify="center">
      <Suspense fallback={<Spinner />}>
        <Label fontSize={20}>{forecast()}</Label>
      </Suspense>
    </TitleWindow>
  );
}

function Cities() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Weather">
      <ListBox
        label="Cities"
        items={["Accra", "Dhaka", "Lima"]}
        onSelect={(city) => navigator.push("forecast", { city })}
      />
    </TitleWindow>
  );
}

export default function Weather() {
  return (
    <Navigator routes={{ forecast: Forecast }}>
      <Cities />
    </Navigator>
  );
}
