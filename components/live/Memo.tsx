import { Component, type ComponentChildren } from 'preact';

interface Props {
  /** What the content depends on, compared item by item. */
  on: readonly unknown[];
  children(): ComponentChildren;
}

/**
 * Draws its content again only when `on` changes. An element from `useMemo` keeps the tree that it was first drawn in,
 * and a list of them links every old tree, and its joint, in memory.
 */
export class Memo extends Component<Props> {
  override shouldComponentUpdate({ on }: Props) {
    return on.some((item, index) => item !== this.props.on[index]);
  }

  override render() {
    return this.props.children();
  }
}
