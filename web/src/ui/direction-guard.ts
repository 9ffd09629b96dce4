import { withoutDirectionMarks } from '@hftl/shared/direction-marks';
import { options } from 'preact';

/**
 * Removes Unicode direction marks from all drawn text, since a campus's text could use them to reorder what is shown.
 * Preact makes a node of every piece of text, so this one hook covers all screens.
 */
export function drawTextWithoutDirectionMarks(): void {
  const earlierHook = options.vnode;
  options.vnode = (node) => {
    // A text node holds its text where an element holds its props.
    if (typeof node.props === 'string') Object.assign(node, { props: withoutDirectionMarks(node.props) });
    earlierHook?.(node);
  };
}
