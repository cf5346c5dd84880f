import type { JSX } from "solid-js";
import { Responder, type Fill } from "solid-responder";

interface RingProps {
  label: string;
  size: number;
  /** How much of it is filled, from 0 to 1. */
  share: number;
  fill: Fill;
  /** What stands in its middle. */
  children?: JSX.Element;
}

/** A round meter, drawn with arcs. */
export function Ring(props: RingProps) {
  return (
    <Responder
      role="img"
      label={props.label}
      width={props.size}
      height={props.size}
      shrink={0}
      align="center"
      justify="center"
      bold
      onRender={({ graphics }) => {
        const lineWidth = Math.round(props.size / 9);
        graphics.arc(0, 0, props.size, 0, 360, { stroke: "divider", lineWidth });
        graphics.arc(0, 0, props.size, 0, 360 * props.share, { stroke: props.fill, lineWidth });
      }}
    >
      {props.children}
    </Responder>
  );
}
