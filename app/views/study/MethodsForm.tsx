import { Button, IconButton } from '@app/ui/Button';
import { Select } from '@app/ui/Select';
import { isInputError } from '@core/input-error';
import { FAMILIES } from '@core/search/method';
import { findMethod, METHODS } from '@core/search/registry';
import { CHAPTER_STUDY } from '@core/study/design';
import { X } from 'lucide-react';
import { useRef, useState } from 'react';
import { attempt, useSetup } from './setup';

const add = (...ids: string[]) => useSetup.setState(({ methods }) => ({ methods: [...new Set([...methods, ...ids])] }));

export function MethodsForm() {
  const methods = useSetup((setup) => setup.methods);
  const picker = useRef<HTMLSelectElement>(null);
  const remove = (id: string) => {
    useSetup.setState({ methods: methods.filter((other) => other !== id) });
    picker.current?.focus();
  };
  return (
    <>
      <div className="flex gap-2 presenting:flex-wrap">
        <Select ref={picker} label="Add a method" value="" onChange={add} className="flex-1 presenting:basis-36">
          <option value="" disabled>
            Add a method…
          </option>
          {Object.entries(FAMILIES).map(([family, familyTitle]) => (
            <optgroup key={family} label={familyTitle}>
              {METHODS.filter(({ kind }) => kind.family === family).map(({ id, title }) => (
                <option key={id} value={id} disabled={methods.includes(id)}>
                  {title}
                </option>
              ))}
            </optgroup>
          ))}
        </Select>
        <Button onClick={() => add(...CHAPTER_STUDY.plan.methods)}>Add the chapter's</Button>
      </div>
      <TypedMethod />
      <ul aria-label="Methods of the study" className="flex flex-wrap gap-1.5">
        {methods.map((id) => (
          <li
            key={id}
            title={findMethod(id).title}
            className="flex items-center gap-0.5 rounded-lg bg-tint py-0.5 pr-0.5 pl-2.5 text-[13px] font-medium text-accent wrap-anywhere"
          >
            {id}
            <IconButton icon={X} label={`Remove ${id}`} look="quiet" onClick={() => remove(id)} />
          </li>
        ))}
      </ul>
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
