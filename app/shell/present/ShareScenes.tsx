import { MAX_LINK_CHARACTERS } from '@app/project/links/link';
import { pack } from '@app/project/links/pack';
import { type Scene, storeScenes } from '@app/project/scenes/format';
import { SCENES_ENDING, SCENES_LINK_START } from '@app/project/scenes/recognise';
import { Button } from '@app/ui/Button';
import { download } from '@app/ui/download';
import { Download, Link } from 'lucide-react';
import { useState } from 'react';
import { copyLink } from '../share/copy-link';
import { LocalCopyNote } from '../share/LocalCopyNote';
import { lengthWarning } from '../share/link-length';

export function ShareScenes({ scenes }: { scenes: readonly Scene[] }) {
  const [link, setLink] = useState<{ scenes: readonly Scene[]; address?: string; outcome: string }>();
  const share = async () => {
    const address = new URL(SCENES_LINK_START + (await pack(storeScenes(scenes))), location.href).href;
    if (address.length <= MAX_LINK_CHARACTERS) setLink({ scenes, address, outcome: await copyLink(address) });
    else setLink({ scenes, outcome: 'These scenes are too large for a link. Send them as a file.' });
  };
  const warning = link?.address && lengthWarning(link.address);
  const save = () =>
    download(`lecture${SCENES_ENDING}`, new Blob([JSON.stringify(storeScenes(scenes))], { type: 'application/json' }));
  return (
    <>
      <Button className="ml-auto" onClick={share}>
        <Link aria-hidden /> Copy link
      </Button>
      <Button onClick={save}>
        <Download aria-hidden /> Download
      </Button>
      {link?.scenes === scenes && (
        <div className="flex basis-full flex-wrap items-center gap-2">
          {link.address && (
            <input
              aria-label="Link to the scenes"
              readOnly
              value={link.address}
              className="field flex-1"
              onFocus={({ target }) => target.select()}
            />
          )}
          <p role="status">{link.outcome}</p>
          {warning && (
            <p role="alert" className="basis-full text-warn">
              {warning} Download saves one.
            </p>
          )}
          {link.address && <LocalCopyNote />}
        </div>
      )}
    </>
  );
}
