import { createSignal } from "solid-js";
import { Image, Switch, TitleWindow, type ImageFit } from "solid-responder";

const SUNSET = `data:image/svg+xml,${encodeURIComponent(`
  <svg xmlns="http://www.w3.org/2000/svg" width="400" height="200">
    <path d="M0 0h400v200H0z" fill="#ffb870"/>
    <circle cx="200" cy="95" r="45" fill="#fff3c4"/>
    <path d="M0 150Q90 70 200 140T400 110V200H0z" fill="#b5546a"/>
    <path d="M0 180Q150 120 400 175V200H0z" fill="#4a2c5a"/>
  </svg>`)}`;

export default function Photo() {
  const [fit, setFit] = createSignal<ImageFit>("cover");
  return (
    <TitleWindow title="Photo">
      <Image src={SUNSET} alt="Sunset over hills" fit={fit()} height={180} />
      <Switch checked={fit() === "cover"} onChange={(on) => setFit(on ? "cover" : "contain")}>
        Fill the frame
      </Switch>
    </TitleWindow>
  );
}
