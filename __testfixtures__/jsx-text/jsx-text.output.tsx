import * as React from 'react';
export function Score(props: {points: unknown}): React.ReactNode {
  return (
    <p>
      You have {props.points as any} points, <em>well</em> done &gt; keep going
    </p>
  );
}
