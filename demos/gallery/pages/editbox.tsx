import {
  Editbox,
  Form,
  Label,
  PinField,
  Softkey,
  TitleWindow,
  useDialogs,
  useLocale,
  useNavigator,
} from "solid-responder";
import { useText } from "../text.js";

interface Payment {
  to: string;
  amount: number;
}

const LIMIT = 5000;

export function EditboxPage() {
  const t = useText();
  const locale = useLocale();
  const dialogs = useDialogs();
  const navigator = useNavigator();
  const money = (amount: number) =>
    amount.toLocaleString(locale().lang, { minimumFractionDigits: amount % 1 ? 2 : 0 });

  const mailFault = (mail: string) =>
    mail.trim() !== "" &&
    !/^[^\s@]+@[^\s@]+$/.test(mail.trim()) &&
    t(
      "Write it as name@example.com",
      "name@example.com の形で入力",
      "name@example.com की तरह लिखें",
      "اكتبه على شكل name@example.com",
    );

  function amountFault(amount = 0): string | undefined {
    if (amount <= 0)
      return t("Give more than 0", "0より大きい金額を入力", "0 से ज़्यादा राशि डालें", "أدخل مبلغًا أكبر من صفر");
    const most = money(LIMIT);
    if (amount > LIMIT)
      return t(`At most ${most}`, `上限は${most}です`, `अधिकतम ${most}`, `الحد الأقصى ${most}`);
    if (Number(amount.toFixed(2)) === amount) return undefined;
    return t("At most two decimals", "小数は2桁までです", "अधिकतम दो दशमलव अंक", "منزلتان عشريتان على الأكثر");
  }

  function send({ to, amount }: Payment): Promise<void> {
    const [name, sum] = [to.trim(), money(amount)];
    const receipt = t(
      `Sent ${sum} to ${name}`,
      `${name}さんに${sum}を送金しました`,
      `${name} को ${sum} भेजे गए`,
      `تم إرسال ${sum} إلى ${name}`,
    );
    navigator.finish();
    return dialogs.alert(receipt, { icon: "success" });
  }

  return (
    <TitleWindow title={t("Send money", "送金", "पैसे भेजें", "إرسال المال")}>
      <Form onSubmit={send}>
        {(form) => (
          <>
            <Editbox
              name="to"
              required
              label={t("To", "宛先", "पाने वाला", "إلى")}
              placeholder={t("Full name", "氏名", "पूरा नाम", "الاسم الكامل")}
              maxLength={40}
            />
            <Editbox
              name="email"
              type="email"
              label={t("Email", "メール", "ईमेल", "البريد الإلكتروني")}
              placeholder="name@example.com"
              validate={mailFault}
            />
            <Editbox
              name="phone"
              type="tel"
              label={t("Phone", "電話", "फ़ोन", "الهاتف")}
              defaultValue="+1 202 555 0143"
            />
            <Editbox
              name="amount"
              type="number"
              required
              label={t("Amount", "金額", "राशि", "المبلغ")}
              placeholder="0"
              validate={amountFault}
            />
            <Label hidden={amountFault(form.values.amount) !== undefined}>
              {t("You send", "送金額", "आप भेजेंगे", "سترسل")}: {money(form.values.amount ?? 0)}
            </Label>
            <Editbox
              name="message"
              multiline
              label={t("Message", "メッセージ", "संदेश", "الرسالة")}
              placeholder={t("What is it for?", "用途", "किस लिए?", "ما الغرض؟")}
            />
            <PinField name="pin" secret required label={t("PIN", "暗証番号", "पिन", "الرقم السري")} />
            <Softkey slot="options" type="submit">
              {t("Send", "送金", "भेजें", "إرسال")}
            </Softkey>
          </>
        )}
      </Form>
    </TitleWindow>
  );
}
