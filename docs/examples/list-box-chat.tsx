import { Label, ListBox, TitleWindow } from "solid-responder";

const MESSAGES = [
  { text: "Market today?", isMine: false },
  { text: "Yes, at ten", isMine: true },
  { text: "See you there", isMine: false },
];

export default function Chat() {
  return (
    <TitleWindow title="Chat">
      <ListBox label="Messages" items={MESSAGES} followEnd highlight={false} gap={4}>
        {(message) => (
          <Label
            alignSelf={message.isMine ? "end" : "start"}
            padding={8}
            radius={12}
            background="control"
            focusedStyle={{ background: "accent", color: "onAccent" }}
          >
            {message.text}
          </Label>
        )}
      </ListBox>
    </TitleWindow>
  );
}
