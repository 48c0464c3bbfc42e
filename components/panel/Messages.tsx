import { useJoint } from '../live/Live.tsx';

/** A message about a link, a file or a change of units, until it is dismissed. */
export function Notice() {
  const { notice } = useJoint().store;
  const dismiss = () => {
    notice.value = '';
  };
  return (
    <div role="alert">
      {notice.value !== '' && (
        <p class="notice">
          <span>{notice.value}</span>
          <button type="button" onClick={dismiss}>
            Dismiss
          </button>
        </p>
      )}
    </div>
  );
}

/** The rules that the joint breaks. It is calculated all the same. */
export function UnmetRules() {
  const unmet = useJoint().joint.calculation.notes.filter(({ level }) => level === 'fail');
  return (
    <>
      {unmet.map(({ message, clause }) => (
        <p key={message} class="unmet">
          ✗ {message} {clause && `(${clause})`}
        </p>
      ))}
    </>
  );
}
