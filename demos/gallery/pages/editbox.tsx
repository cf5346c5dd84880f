import { createSignal, type JSX } from "solid-js";
import { Editbox, Label, Softkey, TitleWindow, useLocale } from "solid-responder";
import { useText } from "../text.js";

export function EditboxPage(props: { onClose: () => void }): JSX.Element {
  const text = useText();
  const locale = useLocale();
  const [mail, setMail] = createSignal("");
  const [mailIsWrong, setMailIsWrong] = createSignal(false);
  const [amount, setAmount] = createSignal<number>();
  const mailError = () =>
    text(
      "An address needs an @",
      "アドレスには @ が必要です",
      "पते में @ होना चाहिए",
      "يجب أن يحتوي العنوان على @",
    );

  return (
    <TitleWindow title={text("Send money", "送金", "पैसे भेजें", "إرسال المال")} onClose={props.onClose}>
      <Editbox
        label={text("To", "宛先", "पाने वाला", "إلى")}
        placeholder={text("Full name", "氏名", "पूरा नाम", "الاسم الكامل")}
        maxLength={40}
      />
      <Editbox
        type="email"
        label={text("Email", "メール", "ईमेल", "البريد الإلكتروني")}
        placeholder="name@example.com"
        value={mail()}
        onChange={(next) => {
          setMail(next);
          setMailIsWrong(false);
        }}
        onBlur={() => void setMailIsWrong(mail() !== "" && !mail().includes("@"))}
        error={mailIsWrong() ? mailError() : undefined}
      />
      <Editbox type="tel" label={text("Phone", "電話", "फ़ोन", "الهاتف")} defaultValue="+1 202 555 0143" />
      <Editbox
        type="number"
        label={text("Amount", "金額", "राशि", "المبلغ")}
        placeholder="0"
        onNumberChange={setAmount}
      />
      <Label hidden={amount() === undefined}>
        {text("You send", "送金額", "आप भेजेंगे", "سترسل")}: {amount()?.toLocaleString(locale().lang)}
      </Label>
      <Editbox
        multiline
        label={text("Message", "メッセージ", "संदेश", "الرسالة")}
        placeholder={text("What is it for?", "用途", "किस लिए?", "ما الغرض؟")}
      />
      <Editbox type="password" label={text("Password", "パスワード", "पासवर्ड", "كلمة المرور")} />
      <Softkey slot="back" onPress={props.onClose}>
        {text("Back", "戻る", "वापस", "رجوع")}
      </Softkey>
    </TitleWindow>
  );
}
