import { mdiBrightness6, mdiMagnify } from "@mdi/js";
import { createSignal, Show } from "solid-js";
import {
  CameraPreview,
  Column,
  createCamera,
  Icon,
  Image,
  Label,
  PlainWindow,
  Row,
  Softkey,
  StorageProvider,
  useApplication,
  useTheme,
  type KeyEvent,
} from "solid-responder";
import { Album } from "./album.js";
import { createPhotos } from "./photos.js";

const SHADE = "rgba(0, 0, 0, 0.65)";

function Reading(props: { name: string; icon: string; text: string }) {
  const theme = useTheme();
  const space = () => theme().sizes.space;
  return (
    <Row
      role="status"
      label={props.name}
      align="center"
      gap={space() / 2}
      padding={{ horizontal: space(), vertical: space() / 2 }}
      radius={space() * 2}
      background={SHADE}
    >
      <Icon icon={props.icon} size={theme().sizes.font} />
      <Label bold fontSize={theme().sizes.smallFont}>
        {props.text}
      </Label>
    </Row>
  );
}

function Shot(props: { jpeg: Uint8Array; problem?: string; onClose: () => void }) {
  const theme = useTheme();
  return (
    <PlainWindow
      title="Shot"
      fullscreen
      padding={0}
      gap={0}
      background="#000000"
      onKeyCapture={({ key, repeat }) => {
        if (!repeat) props.onClose();
        return key !== "end";
      }}
    >
      <Image src={props.jpeg} alt="The shot" grow shrink />
      <Column
        role={props.problem ? "alert" : "status"}
        minHeight={theme().sizes.softkeyBar}
        justify="center"
        padding={theme().sizes.space / 2}
        background={props.problem ? "#a31515" : "#000000"}
      >
        <Label color="#ffffff" fontSize={theme().sizes.smallFont} textAlign="center">
          {props.problem ? `Not kept. ${props.problem}` : "Kept. Press any key."}
        </Label>
      </Column>
    </PlainWindow>
  );
}

function Viewfinder() {
  const application = useApplication();
  const theme = useTheme();
  const photos = createPhotos();
  const [shot, setShot] = createSignal<{ jpeg: Uint8Array; problem?: string }>();
  const [shooting, setShooting] = createSignal(false);
  const [browsing, setBrowsing] = createSignal(false);
  const [aspectRatio, setAspectRatio] = createSignal<number>();
  const camera = createCamera({ aspectRatio, active: () => !browsing() });

  async function shoot() {
    setShooting(true);
    try {
      const jpeg = await camera.snapshot();
      const problem = await photos.add(jpeg).then(
        () => undefined,
        (error: unknown) => (error as Error).message,
      );
      setShot({ jpeg, problem });
    } finally {
      setShooting(false);
    }
  }

  function adjust({ key }: KeyEvent) {
    if (camera.state !== "live") return;
    if (key === "left") camera.setBrightness(camera.brightness - 0.25);
    if (key === "right") camera.setBrightness(camera.brightness + 0.25);
    if (key === "up") camera.setZoom(camera.zoom + 0.5);
    if (key === "down") camera.setZoom(camera.zoom - 0.5);
  }

  return (
    <PlainWindow title="Camera" padding={0} onKey={adjust}>
      <CameraPreview
        camera={camera}
        hidden={Boolean(shot())}
        justify="end"
        onBounds={({ bounds }) => setAspectRatio(bounds.width / (bounds.height || 1) || undefined)}
      >
        <Row hidden={camera.state !== "live"} justify="space-between" padding={theme().sizes.space}>
          <Reading
            name="Brightness"
            icon={mdiBrightness6}
            text={`${camera.brightness > 0 ? "+" : ""}${camera.brightness * 4}`}
          />
          <Reading name="Zoom" icon={mdiMagnify} text={`${camera.zoom.toFixed(1)}×`} />
        </Row>
      </CameraPreview>
      <Softkey slot="left" onPress={() => setBrowsing(true)}>
        Photos
      </Softkey>
      <Softkey slot="center" hidden={camera.state !== "live"} onPress={() => shooting() || shoot()}>
        Shoot
      </Softkey>
      <Softkey slot="center" hidden={!camera.failed} onPress={camera.retry}>
        Retry
      </Softkey>
      <Softkey slot="back" onPress={() => application.requestStop()}>
        Exit
      </Softkey>
      <Show when={shot()}>{(taken) => <Shot {...taken()} onClose={() => setShot()} />}</Show>
      <Show when={browsing()}>
        <Album photos={photos} onClose={() => setBrowsing(false)} />
      </Show>
    </PlainWindow>
  );
}

export const Camera = () => (
  <StorageProvider name="camera">
    <Viewfinder />
  </StorageProvider>
);
