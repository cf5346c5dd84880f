import { createEffect, createSignal, onCleanup, Show } from "solid-js";
import {
  Column,
  Image,
  Label,
  ListBox,
  Row,
  Softkey,
  TitleWindow,
  Toast,
  useDialogs,
  useLocale,
  useTheme,
} from "solid-responder";
import { useFiles } from "solid-responder/device";
import type { Photo, Photos } from "./photos.js";

/** A photo's file, or why it cannot be had. */
function createFile(props: { photos: Photos; photo: Photo }) {
  const [file, setFile] = createSignal<{ jpeg?: Uint8Array; problem?: string }>({});
  createEffect(() => {
    let wanted = true;
    onCleanup(() => (wanted = false));
    setFile({});
    props.photos.read(props.photo).then(
      (jpeg) => wanted && setFile({ jpeg }),
      (error: unknown) => wanted && setFile({ problem: (error as Error).message }),
    );
  });
  return file;
}

function Entry(props: { photos: Photos; photo: Photo; mutedColor: string }) {
  const theme = useTheme();
  const locale = useLocale();
  const file = createFile(props);
  const side = () => Math.round(theme().sizes.row * 1.3);
  return (
    <Row gap={theme().sizes.space} align="center">
      <Show
        when={!file().problem}
        fallback={
          <Label width={side()} textAlign="center" bold>
            ?
          </Label>
        }
      >
        <Image src={file().jpeg} alt="" fit="cover" width={side()} height={side()} />
      </Show>
      <Column grow>
        <Label lines={1}>{props.photo.takenAt.toLocaleTimeString(locale().lang)}</Label>
        <Label lines={1} fontSize={theme().sizes.smallFont} color={props.mutedColor}>
          {props.photos.isKept(props.photo)
            ? props.photo.takenAt.toLocaleDateString(locale().lang)
            : "Not kept"}
        </Label>
      </Column>
    </Row>
  );
}

function Viewer(props: { photos: Photos; photo: Photo; onShow: (photo?: Photo) => void }) {
  const dialogs = useDialogs();
  const files = useFiles();
  const file = createFile(props);
  const [saved, setSaved] = createSignal(false);
  const index = () => props.photos.all().indexOf(props.photo);

  const complain = (error: unknown) => dialogs.alert((error as Error).message, { icon: "error" });
  const save = (jpeg: Uint8Array) =>
    files.save(`photo-${props.photo.id}.jpg`, jpeg, "image/jpeg").then(() => setSaved(true), complain);

  async function remove() {
    const [photos, photo] = [props.photos, props.photo];
    if (!(await dialogs.confirm("Delete this photo?", { icon: "warning", ok: "Delete" }))) return;
    props.onShow();
    await photos.remove(photo).catch(complain);
  }

  return (
    <TitleWindow
      title={`Photo ${index() + 1} of ${props.photos.all().length}`}
      padding={0}
      onClose={() => props.onShow()}
      onKey={({ key }) => {
        if (key !== "left" && key !== "right") return;
        props.onShow(props.photos.all()[index() + (key === "right" ? 1 : -1)] ?? props.photo);
        return true;
      }}
    >
      <Column grow shrink justify="center" background="#000000" color="#ffffff">
        <Show
          when={!file().problem}
          fallback={
            <Label padding={8} textAlign="center">
              {file().problem}
            </Label>
          }
        >
          <Image src={file().jpeg} alt="Photo" grow />
        </Show>
      </Column>
      <Softkey slot="left" onPress={remove}>
        Delete
      </Softkey>
      <Show when={file().jpeg}>
        {(jpeg) => (
          <Softkey slot="center" onPress={() => save(jpeg())}>
            Save
          </Softkey>
        )}
      </Show>
      <Softkey slot="back" onPress={() => props.onShow()}>
        Back
      </Softkey>
      <Show when={saved()}>
        <Toast onClose={() => setSaved(false)}>Sent to downloads</Toast>
      </Show>
    </TitleWindow>
  );
}

export function Album(props: { photos: Photos; onClose: () => void }) {
  const [opened, setOpened] = createSignal<Photo>();
  return (
    <TitleWindow title="Photos" onClose={props.onClose}>
      <ListBox
        label="Photos"
        items={props.photos.all()}
        empty={props.photos.problem() ?? "No photos yet"}
        onSelect={setOpened}
      >
        {(photo, row) => <Entry photos={props.photos} photo={photo} mutedColor={row.mutedColor} />}
      </ListBox>
      <Softkey slot="back" onPress={props.onClose}>
        Back
      </Softkey>
      <Show when={opened()}>
        {(photo) => <Viewer photos={props.photos} photo={photo()} onShow={setOpened} />}
      </Show>
    </TitleWindow>
  );
}
