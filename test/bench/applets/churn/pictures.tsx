import { createSignal, Show } from "solid-js";
import { Image, ListBox, Row, TitleWindow } from "solid-responder";
import { nextFrame, note, tapAll, until } from "./instruments.js";

const canvas = Object.assign(document.createElement("canvas"), { width: 200, height: 200 });
canvas.getContext("2d").fillRect(0, 0, 100, 100);
const PNG = Uint8Array.from(atob(canvas.toDataURL().split(",")[1]), (letter) => letter.charCodeAt(0));
const svgOf = (round) =>
  `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="99" height="99" id="p${round}"/>`;

const [album, setAlbum] = createSignal();
let outcomes = 0;

function Album(props) {
  const count = (what) => () => (outcomes++, note(what));
  const events = { onLoad: count("pictures shown"), onError: count("pictures failed") };
  return (
    <>
      <Row>
        <Image src={new Blob([PNG])} alt="Whole" width={120} height={120} {...events} />
        <Image src={svgOf(props.round)} alt="Drawing" width={20} height={20} {...events} />
        <Image src={new Uint8Array(9)} alt="Damaged" width={20} height={20} {...events} />
      </Row>
      <ListBox label="Thumbnails" items={Array.from({ length: 6 }, () => ({ bytes: PNG.slice() }))}>
        {(item) => <Image src={item.bytes} alt="Thumbnail" width={32} height={32} {...events} />}
      </ListBox>
    </>
  );
}

/** Shows new pictures, whole and as thumbnails in a list. Every third round closes them while they still load. */
export const pictures = {
  App: () => (
    <TitleWindow title="Pictures">
      <Show when={album()} keyed>
        {({ round }) => <Album round={round} />}
      </Show>
    </TitleWindow>
  ),
  async round(index) {
    outcomes = 0;
    setAlbum({ round: index });
    if (index % 3 > 0) await until(() => outcomes >= 5);
    tapAll(...Array(5).fill("ArrowDown"));
    if (index % 3 > 0) await nextFrame();
    setAlbum();
  },
};
