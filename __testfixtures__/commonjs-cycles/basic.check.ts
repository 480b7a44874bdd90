import occupants from './basic';

occupants.set({number: 1}, {name: 'a', room: {number: 1}});
// @ts-expect-error
occupants.set({number: 1}, {name: 1});
