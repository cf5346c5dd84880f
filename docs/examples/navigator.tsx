import { Label, ListBox, Navigator, TitleWindow, useNavigator } from "solid-responder";

const MAILS = [
  { subject: "Lunch?", text: "Noodles at one, by the station." },
  { subject: "Your ticket", text: "The bus leaves at 9:40 from bay 3." },
  { subject: "Rain later", text: "Bring the washing in, please." },
];

function Reader(props: { subject: string; text: string }) {
  return (
    <TitleWindow title={props.subject}>
      <Label>{props.text}</Label>
    </TitleWindow>
  );
}

function Inbox() {
  const navigator = useNavigator();
  return (
    <TitleWindow title="Inbox">
      <ListBox label="Mails" items={MAILS} onSelect={(mail) => navigator.push(() => <Reader {...mail} />)}>
        {(mail) => mail.subject}
      </ListBox>
    </TitleWindow>
  );
}

export default function Mail() {
  return (
    <Navigator>
      <Inbox />
    </Navigator>
  );
}
