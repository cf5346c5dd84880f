import { ListBox, TitleWindow } from "solid-responder";

const NAMES = "Abuja Accra Amman Bamako Beirut Cairo Chennai Dakar Delhi Dhaka Lagos Lima Lusaka".split(" ");
const CITIES = NAMES.map((name) => ({ name, isClosed: name === "Beirut" }));

export default function Cities() {
  return (
    <TitleWindow title="Branches">
      <ListBox
        label="Cities"
        items={CITIES}
        groupBy={(city) => city.name.charAt(0)}
        header={(letter) => letter}
        getText={(city) => city.name}
        isDisabled={(city) => city.isClosed}
      >
        {(city) => city.name}
      </ListBox>
    </TitleWindow>
  );
}
