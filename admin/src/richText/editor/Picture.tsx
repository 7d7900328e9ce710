import { IconPhotoOff } from '@tabler/icons-react';
import { useState } from 'react';
import { t } from '../../i18n/t';
import { fileAddress, useMediaFile } from '../../media/mediaApi';
import { LoadingRows } from '../../ui/states';
import { fileIdOf, type Part, textIn } from '../portableText';
import { BlockCard } from './BlockCard';
import classes from './text.module.css';

/** An image block: a file of the library, or a picture at an address. */
export function Picture({ image }: { image: Part }) {
  const file = useMediaFile(fileIdOf(image));
  const [failed, setFailed] = useState<string>();
  if (file === undefined) return <LoadingRows rows={2} />;
  const address = file ? fileAddress(file, 1200) : textIn(image.src);
  const alt = textIn(image.alt) || (file?.alt ?? '');

  return (
    <figure>
      {address && address !== failed ? (
        <img
          src={address}
          alt={alt}
          draggable={false}
          referrerPolicy="no-referrer"
          onError={() => setFailed(address)}
        />
      ) : (
        <BlockCard icon={IconPhotoOff} label={alt || t('Image')}>
          {t('This image cannot be shown here. Saving keeps it.')}
        </BlockCard>
      )}
      {textIn(image.caption) && <figcaption className={classes.note}>{textIn(image.caption)}</figcaption>}
    </figure>
  );
}
