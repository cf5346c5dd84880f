import { Checkbox, RadioButton, RadioGroup, Switch, TitleWindow } from "solid-responder";
import { useKept, useKeptValue } from "../kept.js";
import { useText } from "../text.js";

export function TogglesPage() {
  const t = useText();
  const [notifies, setNotifies] = useKept("alerts", true);
  const [vibrates, setVibrates] = useKept("vibrate", true);
  const [previews, setPreviews] = useKept("previews", false);
  const [isFlying, setFlying] = useKept("flight mode", false);
  const sound = useKeptValue("alert sound", "chime");
  return (
    <TitleWindow title={t("Toggles", "切り替え", "टॉगल", "مفاتيح التبديل")} gap={2}>
      <Switch checked={notifies()} onChange={setNotifies}>
        {t("Alerts", "通知", "सूचनाएँ", "الإشعارات")}
      </Switch>
      <Checkbox checked={vibrates()} onChange={setVibrates} disabled={!notifies()}>
        {t("Vibrate", "バイブレーション", "कंपन", "الاهتزاز")}
      </Checkbox>
      <Checkbox checked={previews()} onChange={setPreviews} disabled={!notifies()}>
        {t(
          "Show messages on the lock screen",
          "ロック画面にメッセージを表示",
          "लॉक स्क्रीन पर संदेश दिखाएँ",
          "عرض الرسائل على شاشة القفل",
        )}
      </Checkbox>
      <RadioGroup
        label={t("Sound", "サウンド", "ध्वनि", "الصوت")}
        margin={{ top: 6 }}
        {...sound}
        disabled={!notifies()}
      >
        <RadioButton value="chime">{t("Chime", "チャイム", "झंकार", "رنين")}</RadioButton>
        <RadioButton value="bell">{t("Bell", "ベル", "घंटी", "جرس")}</RadioButton>
        <RadioButton value="silent">{t("Silent", "なし", "मौन", "صامت")}</RadioButton>
      </RadioGroup>
      <Switch checked={isFlying()} onChange={setFlying}>
        {t("Flight mode", "機内モード", "फ़्लाइट मोड", "وضع الطيران")}
      </Switch>
    </TitleWindow>
  );
}
