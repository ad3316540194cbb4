import { findNodeAtLocation, type ParseErrorCode, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { InputError } from '../input-error';
import { type Draft, draftToData } from '../project/draft';
import { createProject } from '../project/project';
import { quote } from '../text';
import type { Format } from './format';
import { checkJsonSize } from './json-size';
import { faultAt, lineAt } from './lines';
import { restoreDraft, STORED_FORMAT, storeDraft } from './restore';
import { withWrittenLinks } from './written-links';

/** Our own format, and the only one that holds everything. */
export const json: Format = {
  title: 'Makespan Lab',
  endings: ['.json'],
  recognises: ({ opening }) => /^\{\s*["'}/]/.test(opening),
  read({ text }, options) {
    const draft = readDraft(text, options?.onNote);
    for (const note of draft.notes ?? []) options?.onNote?.(note);
    return createProject(draftToData(draft), (activity) => placeOfActivity(text, activity));
  },
  readDraft: ({ text }, onNote) => readDraft(text, onNote),
};

/** Reads a draft even if it is an invalid project. Throws an InputError only if the text is not a draft at all. */
export function readDraft(text: string, onNote?: (note: string) => void): Draft {
  const data = parseJson(text.replace(/^\ufeff/, ''));
  if (typeof data !== 'object' || data === null || !('format' in data)) {
    throw new InputError(`This JSON is not a Makespan Lab project, which has the field "format": "${STORED_FORMAT}".`);
  }
  return withWrittenLinks(restoreDraft(data, onNote));
}

/** A line for each resource and activity, so that the file is easy to edit and to compare. */
export function writeDraft(draft: Draft): string {
  const fields = Object.entries(storeDraft(draft)).map(([key, value]) => {
    if (!Array.isArray(value) || value.length === 0) return `  "${key}": ${JSON.stringify(value)}`;
    return `  "${key}": [\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`;
  });
  return `{\n${fields.join(',\n')}\n}\n`;
}

function parseJson(text: string): unknown {
  checkJsonSize(text);
  try {
    return JSON.parse(text);
  } catch {
    throw findSyntaxFault(text);
  }
}

const SYNTAX_CAUSES = new Map([
  ['CommaExpected', 'a comma is missing before'],
  ['ColonExpected', 'a colon is missing before'],
  ['ValueExpected', 'a value is missing, or a comma is left over, before'],
  ['PropertyNameExpected', 'a name in double quotes is missing, or a comma is left over, before'],
  ['CloseBraceExpected', 'a closing } is missing before'],
  ['CloseBracketExpected', 'a closing ] is missing before'],
  ['UnexpectedEndOfString', 'the closing quote is missing in'],
  ['InvalidCommentToken', 'it allows no comment such as'],
  ['EndOfFileExpected', 'the project has ended before'],
]);

/** Finds the syntax error with a second parser, because the messages of `JSON.parse` vary and may name no position. */
function findSyntaxFault(text: string): InputError {
  let fault = new InputError('This is not valid JSON.');
  const onError = (code: ParseErrorCode, offset: number, length: number) => {
    const cause = SYNTAX_CAUSES.get(printParseErrorCode(code)) ?? 'it cannot hold';
    const found = text.slice(offset, offset + length).replace(/^"|"$/g, '');
    fault =
      length === 0
        ? faultAt(lineAt(text, text.trimEnd().length), 'The file ends too early.')
        : faultAt(lineAt(text, offset), `This is not valid JSON: ${cause} ${quote(found)}.`);
    throw fault;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // The visit ends at the first fault.
  }
  return fault;
}

function placeOfActivity(text: string, activity: number): string {
  const tree = parseTree(text);
  const node = tree && findNodeAtLocation(tree, ['activities', activity]);
  // A line number is of no use in a file of one line.
  return node && text.trim().includes('\n') ? `line ${lineAt(text, node.offset)}` : `activities[${activity}]`;
}
