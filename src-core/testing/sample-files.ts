/** The chapter's example with dummies, so that each of its activities is numbered one higher. */
export const CHAPTER_RCP = '8 1\n4\n0 0 2 2 3\n3 2 1 4\n4 3 1 5\n2 4 1 6\n2 4 1 7\n1 3 1 8\n4 2 1 8\n0 0 0\n';

export const SMALL_SM = `********
jobs (incl. supersource/sink ):  4
RESOURCES
  - renewable                 :  2   R
  - nonrenewable              :  0   N
********
PRECEDENCE RELATIONS:
jobnr. #modes #successors successors
  1  1  1  2
  2  1  1  3
  3  1  1  4
  4  1  0
********
REQUESTS/DURATIONS:
jobnr. mode duration R 1 R 2
--------
  1  1  0  0  0
  2  1  5  2  0
  3  1  6  3  1
  4  1  0  0  0
********
RESOURCEAVAILABILITIES:
  R 1  R 2
    3   12
********
`;
