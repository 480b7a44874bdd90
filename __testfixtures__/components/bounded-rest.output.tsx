import * as React from 'react';

export function Label<P extends {text: string}>({ref, ...props}: P & {ref?: React.Ref<HTMLElement>}) {
  const {text} = props;
  return <span ref={ref}>{text.trim()}</span>;
}
