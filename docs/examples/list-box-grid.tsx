import { Label, ListBox, TitleWindow } from "solid-responder";

const DAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const SEATS = Array.from({ length: 400 }, (_, index) => index + 1);

export default function Seats() {
  return (
    <TitleWindow title="Book a seat">
      <ListBox label="Day" items={DAYS} direction="row" />
      <ListBox label="Seat" items={SEATS} columns={4} gap={2}>
        {(seat) => <Label textAlign="center">{seat}</Label>}
      </ListBox>
    </TitleWindow>
  );
}
