export default {now: (): number => 1};
