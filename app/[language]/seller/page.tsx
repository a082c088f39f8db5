import { SellerFormPage } from '@/components/seller-form/SellerFormPage';
import { metadataOf } from '@/components/shell/pages';

export const generateMetadata = metadataOf('seller');

export default SellerFormPage;
