import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { options } from 'preact';

/** Preact makes a node of every piece of text that it draws, so this one hook covers all screens and all stored data. */
export function drawTextWithoutDirectionMarks(): void {
  const earlierHook = options.vnode;
  options.vnode = (node) => {
    // A text node holds its text where an element holds its props.
    if (typeof node.props === 'string') Object.assign(node, { props: withoutDirectionMarks(node.props) });
    earlierHook?.(node);
  };
}
