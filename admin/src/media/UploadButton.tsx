import { Button, type ButtonProps } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useRef } from 'react';

interface UploadButtonProps extends ButtonProps {
  accept?: string[];
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}

export function UploadButton({ accept, multiple, onFiles, ...button }: UploadButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button leftSection={<IconUpload size={15} />} onClick={() => input.current?.click()} {...button} />
      <input
        ref={input}
        type="file"
        hidden
        accept={accept?.join()}
        multiple={multiple}
        onChange={({ currentTarget }) => {
          onFiles([...(currentTarget.files ?? [])]);
          // Choosing the same file again is a change too.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
