import { projectOfRows } from './example';

export const dinner = projectOfRows('Sunday dinner', { Cook: 1, Oven: 1 }, [
  ['A', 'Mix the cake', 1, [1, 0], ''],
  ['B', 'Bake the cake', 3, [0, 1], 'A'],
  ['C', 'Fill and ice the cake', 5, [1, 0], 'B'],
  ['D', 'Roast the vegetables', 4, [0, 1], ''],
]);

export const flatMove = projectOfRows('Moving house', { Helpers: 4 }, [
  ['A', 'Pack the boxes', 3, [2], ''],
  ['B', 'Take the furniture apart', 2, [2], ''],
  ['C', 'Load the van', 2, [3], 'A B'],
  ['D', 'Drive to the new town', 4, [1], 'C'],
  ['E', 'Paint the new flat', 5, [2], ''],
  ['F', 'Unload the van', 2, [3], 'D E'],
  ['G', 'Clean the old flat', 3, [1], 'C'],
]);

export const stand = projectOfRows('Trade fair stand', { Fitters: 4 }, [
  ['A', 'Lay the floor', 1, [1], ''],
  ['B', 'Put up the walls', 3, [3], 'A'],
  ['C', 'Run the power cables', 3, [2], ''],
  ['D', 'Hang the lights', 2, [2], 'C'],
  ['E', 'Build the counter', 5, [2], ''],
  ['F', 'Mount the graphics', 2, [1], 'B'],
  ['G', 'Set up the demos', 3, [3], 'D'],
]);

export const garden = projectOfRows('Garden makeover', { Gardeners: 4 }, [
  ['A', 'Clear the ground', 2, [2], ''],
  ['B', 'Prune the trees', 3, [2], ''],
  ['C', 'Dig the pond', 4, [4], 'A'],
  ['D', 'Build the fence', 5, [2], ''],
  ['E', 'Lay the terrace', 4, [2], 'A'],
  ['F', 'Plant the pond', 4, [1], 'C'],
  ['G', 'Sow the lawn', 4, [3], 'B E'],
]);

export const website = projectOfRows('Website relaunch', { Developers: 3 }, [
  ['A', 'Design the pages', 3, [1], ''],
  ['B', 'Set up the servers', 3, [1], ''],
  ['C', 'Build the shop', 4, [2], 'A'],
  ['D', 'Move the content', 4, [1], 'B'],
  ['E', 'Connect payments', 3, [1], 'B'],
  ['F', 'Test the shop', 3, [1], 'C'],
  ['G', 'Go live', 1, [2], 'D E F'],
]);

export const shortFilm = projectOfRows('Short film', { Crew: 4 }, [
  ['A', 'Write the script', 3, [1], ''],
  ['B', 'Shoot in the studio', 4, [4], 'A'],
  ['C', 'Edit the picture', 3, [3], 'B'],
  ['D', 'Record the music', 4, [3], 'A'],
  ['E', 'Mix the sound', 2, [3], 'C D'],
  ['F', 'Design the poster', 3, [2], ''],
]);

export const overhaul = projectOfRows('Boat overhaul', { Mechanics: 4 }, [
  ['A', 'Lift the boat out', 1, [3], ''],
  ['B', 'Strip the hull', 4, [2], 'A'],
  ['C', 'Service the engine', 4, [2], 'A'],
  ['D', 'Rewire the cabin', 3, [2], 'A'],
  ['E', 'Paint the hull', 2, [2], 'B'],
  ['F', 'Mend the rigging', 2, [3], 'A'],
  ['G', 'Launch', 1, [3], 'C D E F'],
]);
