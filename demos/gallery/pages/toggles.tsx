import { createSignal } from "solid-js";
import { Checkbox, RadioButton, RadioGroup, Softkey, Switch, TitleWindow } from "solid-responder";
import { useText } from "../text.js";

export function TogglesPage(props: { onClose: () => void }) {
  const text = useText();
  const [notifies, setNotifies] = createSignal(true);
  return (
    <TitleWindow
      title={text("Toggles", "切り替え", "टॉगल", "مفاتيح التبديل")}
      gap={2}
      onClose={props.onClose}
    >
      <Switch checked={notifies()} onChange={setNotifies}>
        {text("Alerts", "通知", "सूचनाएँ", "الإشعارات")}
      </Switch>
      <Checkbox defaultChecked disabled={!notifies()}>
        {text("Vibrate", "バイブレーション", "कंपन", "الاهتزاز")}
      </Checkbox>
      <Checkbox disabled={!notifies()}>
        {text(
          "Show messages on the lock screen",
          "ロック画面にメッセージを表示",
          "लॉक स्क्रीन पर संदेश दिखाएँ",
          "عرض الرسائل على شاشة القفل",
        )}
      </Checkbox>
      <RadioGroup
        label={text("Sound", "サウンド", "ध्वनि", "الصوت")}
        margin={{ top: 6 }}
        defaultValue="chime"
        disabled={!notifies()}
      >
        <RadioButton value="chime">{text("Chime", "チャイム", "झंकार", "رنين")}</RadioButton>
        <RadioButton value="bell">{text("Bell", "ベル", "घंटी", "جرس")}</RadioButton>
        <RadioButton value="silent">{text("Silent", "なし", "मौन", "صامت")}</RadioButton>
      </RadioGroup>
      <Switch>{text("Flight mode", "機内モード", "फ़्लाइट मोड", "وضع الطيران")}</Switch>
      <Softkey slot="back" onPress={props.onClose}>
        {text("Back", "戻る", "वापस", "رجوع")}
      </Softkey>
    </TitleWindow>
  );
}
