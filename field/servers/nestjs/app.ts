// A small NestJS application with @nestjs/swagger, left at the framework's defaults.
import 'reflect-metadata';
import {
  Body,
  Controller,
  Delete,
  Get,
  Headers,
  HttpCode,
  Module,
  Param,
  Post,
  Query,
  StreamableFile,
  UnauthorizedException,
  UploadedFile,
  UseInterceptors,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FileInterceptor } from '@nestjs/platform-express';
import {
  ApiBearerAuth,
  ApiBody,
  ApiConsumes,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiProduces,
  ApiProperty,
  ApiQuery,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger';
import { IsNotEmpty } from 'class-validator';

class Login {
  @ApiProperty() @IsNotEmpty() name: string;
}

class Boat {
  @ApiProperty() name: string;
  @ApiProperty() leaves: Date;
}

const boat = (name: string): Boat => ({ name, leaves: new Date('2024-05-01T12:30:00Z') });
const file = { type: 'string', format: 'binary' };

@Controller()
class HarbourController {
  @Post('login')
  @ApiCreatedResponse({ type: String })
  login(@Body() { name }: Login) {
    return name;
  }

  @Get('me')
  @ApiBearerAuth()
  @ApiOkResponse({ type: String })
  me(@Headers() { authorization }: Record<string, string>) {
    if (!authorization) throw new UnauthorizedException('Log in first');
    return authorization.slice('Bearer '.length);
  }

  @Get('boats')
  @ApiQuery({ name: 'names', type: [String] })
  @ApiOkResponse({ type: [Boat] })
  list(@Query('names') names: string[]) {
    return [names].flat().map(boat);
  }

  // Nest answers a POST with 201, whatever is described.
  @Post('boats')
  @ApiOkResponse({ type: Boat })
  create() {
    return boat('New');
  }

  @Get('boats/:name')
  undescribed(@Param('name') name: string) {
    return boat(name);
  }

  @Delete('boats/:name')
  @HttpCode(204)
  remove(@Param('name') _name: string) {}

  @Get('open')
  @ApiOkResponse({ type: Boolean })
  isOpen() {
    return false;
  }

  @Get('count')
  @ApiOkResponse({ type: Number })
  count() {
    return 42;
  }

  @Post('papers')
  @UseInterceptors(FileInterceptor('scan'))
  @ApiConsumes('multipart/form-data')
  @ApiBody({ schema: { type: 'object', properties: { note: { type: 'string' }, scan: file } } })
  @ApiCreatedResponse({ type: String })
  upload(@Body('note') note: string, @UploadedFile() scan: { originalname: string; buffer: Buffer }) {
    return `${note} ${scan.originalname} ${scan.buffer.toString('hex')}`;
  }

  @Get('chart')
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: file })
  chart(@Query('size') size: number) {
    return new StreamableFile(Buffer.alloc(Number(size), 255), { type: 'application/pdf' });
  }
}

@Module({ controllers: [HarbourController] })
class Harbour {}

const app = await NestFactory.create(Harbour, { logger: false });
app.useGlobalPipes(new ValidationPipe());
const description = SwaggerModule.createDocument(app, new DocumentBuilder().addBearerAuth().build());
SwaggerModule.setup('docs', app, description, { jsonDocumentUrl: 'openapi.json', ui: false });
await app.listen(0, '127.0.0.1');
console.log(`listening on ${app.getHttpServer().address().port}`);
