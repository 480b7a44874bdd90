export type Oven = {
	heat: number | null | undefined,
	trays: ReadonlyArray<string>,
};

export function warm(oven: Oven): boolean {
	return (oven.heat ?? 0) > 50;
}
