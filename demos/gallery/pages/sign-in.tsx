import { mdiMessageTextOutline, mdiRefresh } from "@mdi/js";
import { createSignal } from "solid-js";
import {
  Editbox,
  Form,
  Icon,
  Label,
  Link,
  PinField,
  Softkey,
  TitleWindow,
  useDialogs,
  useNavigator,
} from "solid-responder";
import { useText } from "../text.js";

const CODES = ["482913", "705264", "139850"];

export function SignInPage() {
  const t = useText();
  const dialogs = useDialogs();
  const navigator = useNavigator();
  const [resent, setResent] = createSignal(0);
  const code = () => CODES[resent() % CODES.length];
  const title = () => t("Sign in", "ログイン", "साइन इन", "الدخول");

  function signIn(): Promise<void> {
    navigator.finish();
    return dialogs.alert(t("You are signed in.", "ログインしました。", "आप साइन इन हैं।", "تم تسجيل دخولك."), {
      icon: "success",
    });
  }

  return (
    <TitleWindow title={title()}>
      <Form onSubmit={signIn}>
        <Editbox
          name="password"
          type="password"
          required
          label={t("Password", "パスワード", "पासवर्ड", "كلمة المرور")}
        />
        <PinField
          name="code"
          length={6}
          required
          label={t("Code", "確認コード", "कोड", "الرمز")}
          validate={(digits) =>
            digits !== code() && t("Wrong code", "コードが違います", "कोड गलत है", "الرمز غير صحيح")
          }
        />
        <Label>
          <Icon icon={mdiMessageTextOutline} /> {t("Your code is ", "コードは ", "आपका कोड: ", "رمزك هو ")}
          <Label bold>{code()}</Label>
          {t(". ", " です。", "। ", ". ")}
          <Link onPress={() => setResent(resent() + 1)}>
            <Icon icon={mdiRefresh} />
            &nbsp;{t("Get a new one", "再発行する", "नया कोड पाएँ", "اطلب رمزًا جديدًا")}
          </Link>
        </Label>
        <Softkey slot="options" type="submit">
          {title()}
        </Softkey>
      </Form>
    </TitleWindow>
  );
}
