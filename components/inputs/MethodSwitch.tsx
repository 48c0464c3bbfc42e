import { useContext } from 'preact/hooks';
import { useJoint } from '../live/Live.tsx';
import { Memo } from '../live/Memo.tsx';
import { NamePrefix } from './Field.tsx';

/** LRFD or ASD. */
export function MethodSwitch() {
  const { store, joint } = useJoint();
  const name = `${useContext(NamePrefix)}method`;
  return (
    <Memo on={[store, name, joint.method]}>
      {() => (
        <fieldset class="switch">
          <legend class="sr-only">Design method</legend>
          {(['lrfd', 'asd'] as const).map((method) => (
            <label key={method}>
              <input
                type="radio"
                name={name}
                value={method}
                autocomplete="off"
                checked={joint.method === method}
                onChange={() => store.setMethod(method)}
              />
              {method.toUpperCase()}
            </label>
          ))}
        </fieldset>
      )}
    </Memo>
  );
}
