import { createSignal } from "solid-js";
import {
  arabic,
  Browser,
  Button,
  Checkbox,
  Column,
  Image,
  Label,
  lightTheme,
  Link,
  ListBox,
  MenuItem,
  MessageDialog,
  ProgressBar,
  Responder,
  Row,
  Slider,
  Spinner,
  TextMenu,
  ThemeProvider,
  TitleWindow,
  Toast,
} from "solid-responder";
import { expect, test } from "vitest";
import { flag } from "../../components/media/images/pictures.js";
import { renderRigged } from "../../support/rigged.js";

const Box = (props) => <Responder x={20} y={20} width={100} height={60} {...props} />;
const show = (content, options?) => renderRigged(() => <Responder grow>{content()}</Responder>, options);
const channels = (color) => color.match(/\w\w/g).map((hex) => parseInt(hex, 16));
const near = (color, expected) =>
  channels(color).every((value, at) => Math.abs(value - channels(expected)[at]) <= 6);

test("opacity fades a group as one picture, so what is hidden inside it stays hidden", () => {
  const { colorAt } = show(() => (
    <Box opacity={0.5} background="#ff0000">
      <Responder height={30} background="#0000ff" />
    </Box>
  ));
  expect([near(colorAt(50, 30), "#8080ff"), near(colorAt(50, 70), "#ff8080")]).toEqual([true, true]);
});

test.each([
  [{}, [70, 20], [70, 79]],
  [{ angle: 90 }, [20, 50], [119, 50]],
  [{ angle: "radial" }, [70, 50], [20, 20]],
])("a gradient with %j runs from one colour to the other", (more, from, to) => {
  const { colorAt } = show(() => <Box background={{ gradient: ["accent", ["#000000", 1]], ...more }} />);
  expect([near(colorAt(...from), lightTheme.colors.accent), near(colorAt(...to), "#000000")]).toEqual([
    true,
    true,
  ]);
});

test("a shadow lies outside its box and the bare boxes around that, and takes no room", () => {
  let box;
  const { colorAt } = show(() => (
    <Box>
      <Column>
        <Responder ref={box} height={60} background="#ffffff" shadow={{ x: 5, y: 8, color: "#ff0000" }} />
      </Column>
    </Box>
  ));
  expect([colorAt(122, 50), colorAt(50, 85), colorAt(22, 85), box.bounds.height]).toEqual([
    "#ff0000",
    "#ff0000",
    "#ffffff",
    60,
  ]);
});

test.each([
  [undefined, [20, 20], [119, 20]],
  [arabic, [219, 20], [120, 20]],
])("a corner's radius clips the picture inside, and follows the direction", (locale, round, square) => {
  const picture = flag(100, 60);
  const { colorAt } = show(
    () => <Box radius={{ topStart: 20 }} children={<Image src={picture} alt="" />} />,
    { locale },
  );
  expect([colorAt(...round), colorAt(...square) === "#ffffff"]).toEqual(["#ffffff", false]);
});

test("an offset and a scale move the picture with no layout, also by state", () => {
  const [offset, setOffset] = createSignal(0);
  const { colorAt, application, press } = show(() => (
    <Box>
      <Responder focusable height={20} />
      <Responder
        focusable
        height={40}
        background="#ff0000"
        offsetX={offset()}
        focusedStyle={{ scale: 1.2 }}
      />
    </Box>
  ));
  const arranged = [];
  application.probe.onArrange = (responder) => arranged.push(responder);
  press("down");
  expect([colorAt(12, 60), colorAt(70, 82)]).toEqual(["#ff0000", "#ff0000"]);
  press("up");
  setOffset(30);
  expect([colorAt(12, 60), colorAt(45, 60), colorAt(55, 60), arranged]).toEqual([
    "#ffffff",
    "#ffffff",
    "#ff0000",
    [],
  ]);
});

test.each([
  [{ background: { gradient: ["red"] } }, "got background="],
  [{ background: "linear-gradient(red, blue)" }, "{ gradient: [colours], angle }"],
  [{ radius: { topLeft: 4 } }, "topStart"],
  [{ shadow: "0 2px 4px black" }, "blur, x, y, color"],
  [{ width: "half" }, '"50%"'],
])("%j is an error that says what to give", (props, message) => {
  expect(() => show(() => <Box {...props} />)).toThrow(message);
});

test("thirds of a row that wraps fill one line, and the fourth begins the next", () => {
  const cells = [];
  show(() => (
    <Row
      wrap
      width={100}
      children={[0, 1, 2, 3].map((at) => (
        <Responder ref={cells[at]} width="33.333%" height={10} />
      ))}
    />
  ));
  expect(cells.map(({ bounds }) => [bounds.x, bounds.y, bounds.width])).toEqual([
    [0, 0, 33],
    [33, 0, 34],
    [67, 0, 33],
    [0, 10, 33],
  ]);
});

test("Graphics draws arcs clockwise from the top, and gradients", () => {
  const draw = ({ graphics }) => {
    graphics.arc(0, 0, 60, 0, 90, { fill: "#ff0000" });
    graphics.rect(60, 0, 40, 60, { fill: { gradient: ["#000000", "#0000ff"] } });
  };
  const { colorAt } = show(() => <Box onRender={draw} />);
  expect([colorAt(60, 40), colorAt(60, 60), colorAt(40, 40)]).toEqual(["#ff0000", "#ffffff", "#ffffff"]);
  expect(near(colorAt(100, 79), "#0000ff")).toBe(true);
});

test("a Button takes a colour, and a style by state adds to its own", () => {
  const { colorAt } = show(() => [
    <Button focusedStyle={{ radius: 0 }}>One</Button>,
    <Button background="danger">Two</Button>,
  ]);
  expect([colorAt(0, 0), colorAt(20, 50)]).toEqual([lightTheme.colors.accent, lightTheme.colors.danger]);
});

test("a theme restyles each kind of component, a prop wins over it, and it can be taken away", () => {
  const kinds = ["Window", "TitleBar", "SoftkeyBar", "Button", "Toast", "Dialog"];
  const colors = kinds.map((_, index) => `#0${index}aa00`);
  const components = Object.fromEntries(kinds.map((kind, index) => [kind, { background: colors[index] }]));
  const [theme, setTheme] = createSignal({ ...lightTheme, components });
  const { pixels } = renderRigged(() => (
    <ThemeProvider theme={theme()}>
      <TitleWindow title="Brand">
        <Button disabled>One</Button>
        <Button background="#123456">Two</Button>
        <MessageDialog backdrop="transparent">Hello</MessageDialog>
        <Toast>Saved</Toast>
      </TitleWindow>
    </ThemeProvider>
  ));
  const shows = (color) => pixels().includes(Buffer.from([...channels(color), 255]));
  expect([...colors, "#123456"].filter((color) => !shows(color))).toEqual([]);
  setTheme(lightTheme);
  expect(colors.filter(shows)).toEqual([]);
});

test.each([
  ["a muted Label", () => <Label color="mutedText">HHH</Label>],
  ["a Label in a colour of its own", () => <Label color="#2050c0">HHH</Label>],
  ["a Link", () => <Label children={<Link>HHH</Link>} />],
  ["a Browser's link", () => <Browser disabled={false} height={30} html='<a href="x">HHH</a>' />],
  ["a Browser's code", () => <Browser height={30} html="<code>HHH</code>" />],
  ["a Spinner", () => <Spinner />],
  ["a ProgressBar", () => <ProgressBar value={10} />],
])("%s stays readable in a focused row", (_, content) => {
  const { colorAt } = show(() => <ListBox label="Rows" items={[1]} children={content} />);
  const inside = Array.from({ length: 50 * 22 }, (_, at) => colorAt(8 + (at % 50), 6 + Math.floor(at / 50)));
  expect([inside.includes("#ffffff"), inside.includes(lightTheme.colors.accent)]).toEqual([true, true]);
  expect(inside.filter((color) => channels(color)[2] < 200)).toEqual([]);
});

test("text on a fill of its own keeps its colour there", () => {
  const { pixels } = show(() => (
    <ListBox
      label="Rows"
      items={[1]}
      children={() => <Label background="#ffff00" color="#000000" bold children="HHH" />}
    />
  ));
  expect(pixels().includes(Buffer.from([0, 0, 0, 255]))).toBe(true);
});

const colorsIn = ({ colorAt }, { x, y, width, height }) =>
  new Set(
    Array.from({ length: width * height }, (_, at) => colorAt(x + (at % width), y + Math.floor(at / width))),
  );
const TOP = { x: 12, y: 4, width: 200, height: 26 };

test.each(["navy", "hsl(220, 80%, 40%)"])("text in %s gives way in a focused row", (color) => {
  const applet = show(() => (
    <Button width={220}>
      <Label color={color}>████</Label>
    </Button>
  ));
  expect(applet.colorAt(110, 17)).toBe("#ffffff");
});

test("a chip in a focused row keeps text that can be read on its own fill", () => {
  const inks = [];
  const Chip = (props) => (
    <Responder
      height={9}
      background={props.fill}
      onRender={({ graphics }) => void inks.push(graphics.color)}
    />
  );
  show(() => (
    <Button direction="column" align="stretch" width={100}>
      <Column>
        <Chip fill="control" />
        <Chip fill="danger" />
        <Chip fill="transparent" />
      </Column>
    </Button>
  ));
  expect(inks.slice(-3)).toEqual([lightTheme.colors.text, "#ffffff", "#ffffff"]);
});

test.each([
  [
    "MenuItem",
    () => (
      <TextMenu>
        <MenuItem hint="12" icon="M0 0h24v24H0z" checked>
          Inbox
        </MenuItem>
      </TextMenu>
    ),
  ],
  ["Checkbox", () => <Checkbox>Agree</Checkbox>],
  ["Slider", () => <Slider defaultValue={50} />],
])("nothing in a %s stays white when the theme gives its focus a pale fill", (kind, content) => {
  const focusedStyle = { background: "#ffe000", color: "#000000" };
  const applet = show(() => (
    <ThemeProvider theme={{ ...lightTheme, components: { [kind]: { focusedStyle } } }}>
      {content()}
    </ThemeProvider>
  ));
  const colors = colorsIn(applet, { ...TOP, y: 8, width: 212, height: 24 });
  expect([colors.has("#ffe000"), colors.has("#ffffff")]).toEqual([true, false]);
});

test("a span's opacity fades its text and its fill", () => {
  const { colorAt } = show(() => (
    <Label>
      <Label opacity={0.5} background="#0000ff">
        {"\u00a0".repeat(9)}
      </Label>
    </Label>
  ));
  expect(near(colorAt(10, 10), "#8080ff")).toBe(true);
});

test("what an offset moves out of its parent is cut off at one edge, text and fill alike", () => {
  const applet = show(() => (
    <Row alignSelf="start" width={60}>
      <Label width={60} offsetX={30} background="#ff0000" italic>
        ffffffffffff
      </Label>
    </Row>
  ));
  expect([...colorsIn(applet, { x: 60, y: 0, width: 40, height: 24 })]).toEqual(["#ffffff"]);
});

test.each([
  [() => <Box background={{ gradient: ["red", "blue"], angel: 90 }} />, "or { gradient: [colours], angle }"],
  [
    () => (
      <ThemeProvider theme={{ ...lightTheme, components: { Button: { backgroud: "red" } } }}>
        <Button>A</Button>
      </ThemeProvider>
    ),
    'The theme\'s Button has no option "backgroud"',
  ],
])("a misspelt name in a style is refused (%#)", (content, message) => {
  expect(() => show(content)).toThrow(message);
});
