import { createTimer, Editbox, Label, ListBox, TitleWindow, useTheme } from "solid-responder";
import { useKept } from "../kept.js";
import { useText, type Texts } from "../text.js";

interface Message {
  mine: boolean;
  texts: Texts;
}

const HISTORY: Message[] = [
  { mine: false, texts: ["Good morning!", "おはよう！", "सुप्रभात!", "صباح الخير!"] },
  { mine: true, texts: ["Market today?", "今日は市場に行く？", "आज बाज़ार चलें?", "نذهب إلى السوق اليوم؟"] },
  {
    mine: false,
    texts: [
      "Yes, the mangoes have just come in",
      "うん、マンゴーが入ったばかりだよ",
      "हाँ, आम अभी-अभी आए हैं",
      "نعم، وصلت المانجو للتو",
    ],
  },
  { mine: true, texts: ["At ten?", "10時でいい？", "दस बजे?", "في العاشرة؟"] },
  { mine: false, texts: ["See you there", "じゃあ、あとで", "वहीं मिलते हैं", "أراك هناك"] },
];
const REPLY: Texts = ["Sounds good", "いいね", "ठीक है", "حسنًا"];
const REPLY_DELAY = 1200;
const MOST_MESSAGES = 50;

export function ChatPage() {
  const t = useText();
  const theme = useTheme();
  const [messages, setMessages] = useKept("messages", HISTORY);
  const [draft, setDraft] = useKept("chat draft", "");
  const add = (mine: boolean, texts: Texts) => setMessages([...messages(), { mine, texts }]);
  const title = () => t("Chat", "チャット", "चैट", "محادثة");
  const indent = () => theme().sizes.space * 3;

  function send(): void {
    const typed = draft().trim();
    add(true, [typed, typed, typed, typed]);
    setDraft("");
  }

  function loadOlder(): void {
    if (messages().length < MOST_MESSAGES)
      setMessages([...HISTORY.map((each) => ({ ...each })), ...messages()]);
  }

  createTimer(
    () => add(false, REPLY),
    () => messages()[messages().length - 1]?.mine && REPLY_DELAY,
  );

  return (
    <TitleWindow title={title()} gap={theme().sizes.space / 2}>
      <ListBox
        label={title()}
        items={messages()}
        followEnd
        highlight={false}
        gap={theme().sizes.space / 2}
        onStartReached={loadOlder}
      >
        {(message) => (
          <Label
            alignSelf={message.mine ? "end" : "start"}
            margin={message.mine ? { start: indent() } : { end: indent() }}
            padding={{ horizontal: theme().sizes.space, vertical: theme().sizes.space / 2 }}
            radius={theme().sizes.radius}
            background={message.mine ? theme().colors.titleBar : theme().colors.control}
            color={message.mine ? theme().colors.onTitleBar : theme().colors.text}
            focusedStyle={{ background: "accent", color: "onAccent" }}
          >
            {t(...message.texts)}
          </Label>
        )}
      </ListBox>
      <Editbox
        autofocus
        placeholder={t("Message", "メッセージ", "संदेश", "رسالة")}
        value={draft()}
        onChange={setDraft}
        selectLabel={draft().trim() ? t("Send", "送信", "भेजें", "إرسال") : undefined}
        onSubmit={draft().trim() ? send : undefined}
      />
    </TitleWindow>
  );
}
