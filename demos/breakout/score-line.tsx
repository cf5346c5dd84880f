import { mdiHeart, mdiStar, mdiTrophy } from "@mdi/js";
import { Show } from "solid-js";
import { Icon, Label, Row, useApplication, useTextMeasure, useTheme } from "solid-responder";

/** The three figures, named by words where those fit and by icons elsewhere. */
export function ScoreLine(props: { height: number; score: number; balls: number; best: number }) {
  const application = useApplication();
  const theme = useTheme();
  const measure = useTextMeasure();
  const size = () => theme().sizes.smallFont;

  function hasRoomForWords() {
    // With room for four digits from the start, the line seldom changes its form during a game.
    const most = Math.max(props.score, props.best, 1000);
    const line = `Score ${most} Balls ${props.balls} Best ${most}`;
    const width = measure().width(line, { size: size(), bold: true, italic: false });
    return width <= application.width - theme().sizes.space;
  }

  const Figure = (figure: { name: string; icon: string; value: number }) => (
    <Show
      when={hasRoomForWords()}
      fallback={
        <Row align="center" gap={1}>
          <Icon icon={figure.icon} label={figure.name} size={size() - 2} />
          <Label>{figure.value}</Label>
        </Row>
      }
    >
      <Label>
        {figure.name} {figure.value}
      </Label>
    </Show>
  );

  return (
    <Row
      height={props.height}
      align="center"
      justify="space-between"
      padding={{ horizontal: theme().sizes.space }}
      color="#c5cdea"
      fontSize={size()}
    >
      <Row bold color="#ffffff">
        <Figure name="Score" icon={mdiStar} value={props.score} />
      </Row>
      <Figure name="Balls" icon={mdiHeart} value={props.balls} />
      <Figure name="Best" icon={mdiTrophy} value={props.best} />
    </Row>
  );
}
