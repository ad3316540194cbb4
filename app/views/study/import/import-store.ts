import type { PickedFile } from '@core/study/load-instances';
import { create } from 'zustand';

/** The dialog of imports, and the file that it previews. */
export const useImport = create<{ isOpen: boolean; file?: PickedFile }>(() => ({ isOpen: false }));

export const openImport = (file?: PickedFile) => useImport.setState({ isOpen: true, file });

export const closeImport = () => useImport.setState({ isOpen: false, file: undefined });
