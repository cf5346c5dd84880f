import { mdiPhoneIncoming, mdiPhoneMissed, mdiPhoneOutgoing } from "@mdi/js";
import { For } from "solid-js";
import {
  Button,
  Label,
  MenuItem,
  PlainPane,
  TabPane,
  Tabs,
  TextMenu,
  TitleWindow,
  useNavigator,
} from "solid-responder";
import { createNotice } from "../notice.js";
import { useText } from "../text.js";

function Calls(props: { label: string; icon: string; count: number; onCall: (number: string) => void }) {
  return (
    <TabPane label={props.label}>
      <TextMenu label={props.label}>
        <For each={Array.from({ length: props.count }, (_, index) => `+1 555 01${index + 10}`)}>
          {(number) => (
            <MenuItem icon={props.icon} onSelect={() => props.onCall(number)}>
              {number}
            </MenuItem>
          )}
        </For>
      </TextMenu>
    </TabPane>
  );
}

export function TabsPage() {
  const t = useText();
  const notice = createNotice();
  const call = (number: string) =>
    notice.show(`${t("Calling", "発信中", "कॉल हो रही है", "جارٍ الاتصال")}\n${number}`);
  const title = () => t("Calls", "通話履歴", "कॉल", "المكالمات");
  return (
    <TitleWindow title={title()}>
      <Tabs label={title()}>
        <Calls
          label={t("Received", "着信", "आई हुई", "الواردة")}
          icon={mdiPhoneIncoming}
          onCall={call}
          count={12}
        />
        <Calls
          label={t("Dialled", "発信", "की गई", "الصادرة")}
          icon={mdiPhoneOutgoing}
          onCall={call}
          count={4}
        />
        <Calls
          label={t("Missed", "不在", "छूटी हुई", "الفائتة")}
          icon={mdiPhoneMissed}
          onCall={call}
          count={2}
        />
        <TabPane label={t("Blocked", "拒否", "ब्लॉक", "المحظورة")}>
          <Label>
            {t("No blocked calls.", "拒否した通話はありません。", "कोई ब्लॉक कॉल नहीं।", "لا مكالمات محظورة.")}
          </Label>
        </TabPane>
      </Tabs>
      <notice.Toast />
    </TitleWindow>
  );
}

export function PanePage() {
  const navigator = useNavigator();
  const t = useText();
  const title = () => t("Terms", "利用規約", "शर्तें", "الشروط");
  return (
    <TitleWindow title={title()}>
      <PlainPane grow label={title()}>
        <For each={[1, 2, 3, 4, 5]}>
          {(number) => (
            <Label>
              <Label bold>{number}. </Label>
              {t(
                "This pane scrolls by itself, while the button stays in sight.",
                "この枠だけがスクロールし、ボタンはいつも見えています。",
                "यह हिस्सा अपने आप स्क्रोल होता है और बटन दिखता रहता है।",
                "يتحرك هذا الجزء وحده، ويبقى الزر ظاهرًا.",
              )}
            </Label>
          )}
        </For>
      </PlainPane>
      <Button onPress={navigator.pop}>{t("Accept", "同意する", "स्वीकार करें", "موافق")}</Button>
    </TitleWindow>
  );
}
