import { Button, IconButton } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import { isInputError } from '@core/input-error';
import { FAMILIES } from '@core/search/method';
import { findMethod, METHODS } from '@core/search/registry';
import { CHAPTER_STUDY } from '@core/study/design';
import { Code, FileCode, SlidersHorizontal, X } from 'lucide-react';
import { useRef, useState } from 'react';
import { FileButton } from '../FileInputs';
import { addTemplate } from '../own/modules';
import { attempt, useSetup } from '../setup';
import { addEntry, addMissing, removeEntry } from './edit-entries';
import { entryLabel, moduleOf } from './entries';
import { MethodDialog } from './MethodDialog';

const add = (method: string) => addEntry({ method });

export function MethodsForm() {
  const { methods, modules, opened } = useSetup();
  const picker = useRef<HTMLSelectElement>(null);
  const remove = (place: number) => {
    removeEntry(place);
    picker.current?.focus();
  };
  return (
    <>
      <div className="flex gap-2 presenting:flex-wrap">
        <Select ref={picker} label="Add a method" value="" onChange={add} className="flex-1 presenting:basis-36">
          <option value="" disabled>
            Add a method…
          </option>
          {modules.length > 0 && (
            <optgroup label="Your own">
              {modules.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </optgroup>
          )}
          {Object.entries(FAMILIES).map(([family, familyTitle]) => (
            <optgroup key={family} label={familyTitle}>
              {METHODS.filter(({ kind }) => kind.family === family).map(({ id, title }) => (
                <option key={id} value={id}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
        <Button onClick={() => addMissing(CHAPTER_STUDY.plan.methods)}>Add the chapter's</Button>
      </div>
      <TypedMethod />
      <ul aria-label="Methods of the study" className="flex flex-wrap gap-1.5">
        {methods.map((entry, place) => {
          const label = entryLabel(entry);
          const Icon = moduleOf(entry, modules) ? Code : SlidersHorizontal;
          return (
            <li key={place} className="flex items-center rounded-lg bg-tint pr-0.5 text-[13px] font-medium text-accent">
              <button
                type="button"
                aria-label={`Settings of ${label}`}
                title="Parameters, justification and sweep"
                className="flex min-h-7 cursor-pointer items-center gap-1.5 rounded-lg py-0.5 pr-0.5 pl-2.5 text-left wrap-anywhere hover:underline"
                onClick={() => useSetup.setState({ opened: place })}
              >
                <Icon aria-hidden className="size-3.5 shrink-0 presenting:hidden" />
                {label}
              </button>
              <IconButton icon={X} label={`Remove ${label}`} look="quiet" onClick={() => remove(place)} />
            </li>
          );
        })}
      </ul>
      <div className="mt-auto flex flex-wrap gap-2 presenting:hidden">
        <Button onClick={addTemplate}>
          <Code aria-hidden /> Write your own
        </Button>
        <FileButton label="File of your own method">
          <FileCode aria-hidden /> Open its file
        </FileButton>
      </div>
      {opened !== undefined && <MethodDialog key={opened} place={opened} />}
    </>
  );
}

function TypedMethod() {
  const [name, setName] = useState('');
  const [fault, setFault] = useState<string>();
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        const method = attempt(() => findMethod(name));
        if (isInputError(method)) return setFault(method.message);
        add(method.id);
        setName('');
      }}
    >
      <div className="flex gap-2">
        <input
          aria-label="Name of a method"
          aria-invalid={fault !== undefined}
          placeholder="Or a name, such as rbrs:parallel:WCS"
          className="field flex-1"
          spellCheck={false}
          autoCapitalize="off"
          value={name}
          onChange={({ target }) => {
            setName(target.value);
            setFault(undefined);
          }}
        />
        <Button type="submit">Add</Button>
      </div>
      {fault && (
        <p role="alert" className="mt-1.5 text-[13px] text-bad wrap-anywhere">
          {fault}
        </p>
      )}
    </form>
  );
}
